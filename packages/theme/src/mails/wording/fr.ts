// A model-written translation.
import type { Wording } from './en.js';

export const fr: Wording = {
  shared: {
    greeting: '{hasName, select, true {Bonjour {name},} other {Bonjour,}}',
    linkHelp: 'Si le bouton ne fonctionne pas, utilisez ce lien\u00a0:',
    label: {
      name: 'Nom',
      address: 'E-mail',
      subject: 'Objet',
    },
  },
  account: {
    linkExpiry: 'Le lien expire dans {duration}.',
    codeExpiry: 'Le code expire dans {duration}.',
    duration: {
      seconds: '{count, plural, one {# seconde} other {# secondes}}',
      minutes: '{count, plural, one {# minute} other {# minutes}}',
      hours: '{count, plural, one {# heure} other {# heures}}',
      days: '{count, plural, one {# jour} other {# jours}}',
    },
    passwordReset: {
      subject: 'Réinitialisez votre mot de passe',
      heading: 'Réinitialisez votre mot de passe',
      intro: 'Nous avons reçu une demande de réinitialisation du mot de passe de votre compte.',
      action: 'Choisir un mot de passe',
      outro: 'Si cette demande ne vient pas de vous, ignorez cet e-mail. Votre mot de passe reste inchangé.',
    },
    verifyAddress: {
      subject: 'Confirmez votre adresse e-mail',
      heading: 'Confirmez votre adresse e-mail',
      intro:
        'Merci de confirmer que cette adresse est bien la vôtre, afin que nous puissions vous écrire au sujet de votre compte.',
      action: 'Confirmer l’adresse',
      outro: 'Si vous ne nous avez pas donné cette adresse, ignorez cet e-mail.',
    },
    signIn: {
      subject: '{hasCode, select, true {Votre code de connexion} other {Votre lien de connexion}}',
      heading: '{hasProduct, select, true {Connexion à {product}} other {Connexion}}',
      intro:
        '{hasCode, select, true {{hasUrl, select, true {Saisissez ce code pour vous connecter, ou utilisez le lien ci-dessous.} other {Saisissez ce code pour terminer la connexion.}}} other {Utilisez ce lien pour vous connecter sans mot de passe.}}',
      action: 'Se connecter',
      outro: 'Ne le communiquez à personne. Si vous n’avez pas tenté de vous connecter, ignorez cet e-mail.',
    },
    welcome: {
      subject: '{hasProduct, select, true {Bienvenue sur {product}} other {Bienvenue}}',
      heading: '{hasProduct, select, true {Bienvenue sur {product}} other {Bienvenue}}',
      intro: 'Merci de votre inscription. Votre compte est prêt et nous sommes ravis de vous accueillir.',
      action: 'Commencer',
      outro: 'Si vous avez des questions, nous sommes là pour vous aider.',
    },
    invitation: {
      subject:
        '{hasTeam, select, true {{inviter} vous invite à rejoindre {team}} other {{inviter} vous envoie une invitation}}',
      heading: 'Vous avez une invitation',
      intro:
        '{hasTeam, select, true {{inviter} vous invite à rejoindre {team}.} other {{inviter} vous invite à nous rejoindre.}}',
      action: 'Accepter l’invitation',
      outro: 'Si vous n’attendiez pas cette invitation, vous pouvez l’ignorer.',
    },
    activated: {
      subject: 'Votre compte est actif',
      heading: 'Votre compte est actif',
      intro: 'Votre compte a été activé. Vous pouvez dès maintenant vous connecter.',
      action: 'Se connecter',
      outro: 'Nous sommes ravis de vous accueillir.',
    },
    blocked: {
      subject: 'Votre compte a été bloqué',
      heading: 'Votre compte a été bloqué',
      intro: 'Vous ne pouvez plus vous connecter pour le moment.',
      action: 'Obtenir de l’aide',
      outro: 'Si vous pensez qu’il s’agit d’une erreur, contactez-nous.',
    },
    cancelled: {
      subject: 'Votre compte a été fermé',
      heading: 'Votre compte a été fermé',
      intro: 'Votre compte est désormais fermé. Merci du temps passé avec nous.',
      action: 'En savoir plus',
      outro: 'Si vous ne vous y attendiez pas, contactez-nous au plus vite.',
    },
    pendingApproval: {
      subject: 'Votre compte est en attente de validation',
      heading: 'Nous avons reçu votre inscription',
      intro:
        'Merci de votre inscription. Notre équipe doit valider votre compte avant que vous puissiez vous connecter.',
      action: 'Voir le statut',
      outro: 'Nous vous écrirons dès qu’il sera validé.',
    },
    approvalRequest: {
      subject: 'Validation requise\u00a0: {applicant}',
      heading: 'Un compte attend votre validation',
      intro: '{applicant} a créé un compte et attend sa validation.',
      action: 'Examiner le compte',
    },
  },
  billing: {
    receipt: {
      subject: '{hasProduct, select, true {Votre reçu {product} ({number})} other {Votre reçu ({number})}}',
      heading: 'Votre reçu',
      intro: 'Merci de votre achat. Nous avons bien reçu votre paiement.',
      action: 'Voir la commande',
      outro: 'Conservez cet e-mail comme justificatif.',
      number: 'Numéro',
      date: 'Date',
      dateValue: '{date, date, long}',
      paymentMethod: 'Paiement',
    },
  },
  contact: {
    message: {
      subject:
        '{hasSubject, select, true {Formulaire de contact\u00a0: {subject}} other {Message de {sender}}}',
      heading: 'Nouveau message',
      intro: '{sender} vous a écrit via le formulaire de contact.',
      outro: 'Vous pouvez répondre directement à cet e-mail.',
    },
    copy: {
      subject: 'Nous avons reçu votre message',
      heading: 'Merci de votre message',
      intro: 'Nous vous répondrons dès que possible. Voici une copie de votre message.',
      outro: 'Si ce message ne vient pas de vous, ignorez cet e-mail.',
    },
  },
};
