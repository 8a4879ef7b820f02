// A model-written translation.
import type { Wording } from './en.js';

export const de: Wording = {
  shared: {
    greeting: '{hasName, select, true {Guten Tag {name},} other {Guten Tag,}}',
    linkHelp: 'Falls die Schaltfläche nicht funktioniert, nutzen Sie diesen Link:',
    label: {
      name: 'Name',
      address: 'E-Mail',
      subject: 'Betreff',
    },
  },
  account: {
    linkExpiry: 'Der Link läuft in {duration} ab.',
    codeExpiry: 'Der Code läuft in {duration} ab.',
    duration: {
      seconds: '{count, plural, one {einer Sekunde} other {# Sekunden}}',
      minutes: '{count, plural, one {einer Minute} other {# Minuten}}',
      hours: '{count, plural, one {einer Stunde} other {# Stunden}}',
      days: '{count, plural, one {einem Tag} other {# Tagen}}',
    },
    passwordReset: {
      subject: 'Passwort zurücksetzen',
      heading: 'Passwort zurücksetzen',
      intro: 'wir haben eine Anfrage erhalten, das Passwort für Ihr Konto zurückzusetzen.',
      action: 'Neues Passwort wählen',
      outro:
        'Falls die Anfrage nicht von Ihnen stammt, können Sie diese E-Mail ignorieren. Ihr Passwort bleibt unverändert.',
    },
    verifyAddress: {
      subject: 'Bestätigen Sie Ihre E-Mail-Adresse',
      heading: 'E-Mail-Adresse bestätigen',
      intro:
        'bitte bestätigen Sie, dass diese Adresse Ihnen gehört, damit wir Sie zu Ihrem Konto erreichen können.',
      action: 'Adresse bestätigen',
      outro: 'Falls Sie diese Adresse nicht angegeben haben, können Sie diese E-Mail ignorieren.',
    },
    signIn: {
      subject: '{hasCode, select, true {Ihr Anmeldecode} other {Ihr Anmeldelink}}',
      heading: '{hasProduct, select, true {Bei {product} anmelden} other {Anmelden}}',
      intro:
        '{hasCode, select, true {{hasUrl, select, true {geben Sie zur Anmeldung diesen Code ein oder nutzen Sie den Link darunter.} other {geben Sie diesen Code ein, um die Anmeldung abzuschließen.}}} other {mit diesem Link melden Sie sich ohne Passwort an.}}',
      action: 'Anmelden',
      outro:
        'Geben Sie ihn nicht weiter. Falls Sie sich nicht anmelden wollten, können Sie diese E-Mail ignorieren.',
    },
    welcome: {
      subject: '{hasProduct, select, true {Willkommen bei {product}} other {Willkommen}}',
      heading: '{hasProduct, select, true {Willkommen bei {product}} other {Willkommen}}',
      intro:
        'vielen Dank für Ihre Registrierung. Ihr Konto ist eingerichtet, und wir freuen uns, dass Sie dabei sind.',
      action: 'Jetzt loslegen',
      outro: 'Bei Fragen helfen wir Ihnen gern.',
    },
    invitation: {
      subject: '{hasTeam, select, true {{inviter} lädt Sie zu {team} ein} other {{inviter} lädt Sie ein}}',
      heading: 'Sie sind eingeladen',
      intro:
        '{hasTeam, select, true {{inviter} hat Sie zu {team} eingeladen.} other {{inviter} hat Sie eingeladen.}}',
      action: 'Einladung annehmen',
      outro: 'Falls Sie keine Einladung erwartet haben, können Sie diese E-Mail ignorieren.',
    },
    activated: {
      subject: 'Ihr Konto ist aktiv',
      heading: 'Ihr Konto ist aktiv',
      intro: 'Ihr Konto wurde freigeschaltet. Sie können sich jetzt anmelden.',
      action: 'Anmelden',
      outro: 'Schön, dass Sie dabei sind.',
    },
    blocked: {
      subject: 'Ihr Konto wurde gesperrt',
      heading: 'Ihr Konto wurde gesperrt',
      intro: 'Sie können sich vorerst nicht anmelden.',
      action: 'Hilfe erhalten',
      outro: 'Falls Sie das für einen Irrtum halten, wenden Sie sich bitte an uns.',
    },
    cancelled: {
      subject: 'Ihr Konto wurde geschlossen',
      heading: 'Ihr Konto wurde geschlossen',
      intro: 'Ihr Konto ist nun geschlossen. Danke, dass Sie bei uns waren.',
      action: 'Mehr erfahren',
      outro: 'Falls Sie das nicht erwartet haben, wenden Sie sich bitte möglichst bald an uns.',
    },
    pendingApproval: {
      subject: 'Ihr Konto wartet auf Freigabe',
      heading: 'Ihre Registrierung ist eingegangen',
      intro: 'vielen Dank für Ihre Registrierung. Wir prüfen Ihr Konto, bevor Sie sich anmelden können.',
      action: 'Status ansehen',
      outro: 'Sobald es freigegeben ist, erhalten Sie eine E-Mail.',
    },
    approvalRequest: {
      subject: 'Freigabe nötig: {applicant}',
      heading: 'Ein Konto wartet auf Ihre Freigabe',
      intro: '{applicant} hat sich registriert und wartet auf die Freigabe.',
      action: 'Konto prüfen',
    },
  },
  billing: {
    receipt: {
      subject: '{hasProduct, select, true {Ihr Beleg von {product} ({number})} other {Ihr Beleg ({number})}}',
      heading: 'Ihr Beleg',
      intro: 'vielen Dank für Ihren Einkauf. Ihre Zahlung ist bei uns eingegangen.',
      action: 'Bestellung ansehen',
      outro: 'Bitte bewahren Sie diese E-Mail für Ihre Unterlagen auf.',
      number: 'Nummer',
      date: 'Datum',
      dateValue: '{date, date, long}',
      paymentMethod: 'Bezahlt mit',
    },
  },
  contact: {
    message: {
      subject: '{hasSubject, select, true {Kontaktformular: {subject}} other {Nachricht von {sender}}}',
      heading: 'Neue Nachricht',
      intro: '{sender} hat Ihnen über das Kontaktformular geschrieben.',
      outro: 'Sie können direkt auf diese E-Mail antworten.',
    },
    copy: {
      subject: 'Wir haben Ihre Nachricht erhalten',
      heading: 'Danke für Ihre Nachricht',
      intro: 'Wir melden uns so bald wie möglich. Hier ist eine Kopie Ihrer Nachricht.',
      outro: 'Falls die Nachricht nicht von Ihnen stammt, können Sie diese E-Mail ignorieren.',
    },
  },
};
