export const en = {
  shared: {
    greeting: '{hasName, select, true {Hello {name},} other {Hello,}}',
    linkHelp: 'If the button does not work, use this link:',
    label: {
      name: 'Name',
      address: 'Email',
      subject: 'Subject',
    },
  },
  account: {
    linkExpiry: 'The link expires in {duration}.',
    codeExpiry: 'The code expires in {duration}.',
    duration: {
      seconds: '{count, plural, one {# second} other {# seconds}}',
      minutes: '{count, plural, one {# minute} other {# minutes}}',
      hours: '{count, plural, one {# hour} other {# hours}}',
      days: '{count, plural, one {# day} other {# days}}',
    },
    passwordReset: {
      subject: 'Reset your password',
      heading: 'Reset your password',
      intro: 'We received a request to reset the password for your account.',
      action: 'Choose a new password',
      outro: 'If you did not ask for this, you can ignore this email. Your password stays as it is.',
    },
    verifyAddress: {
      subject: 'Confirm your email address',
      heading: 'Confirm your email address',
      intro: 'Please confirm that this address is yours, so that we can reach you about your account.',
      action: 'Confirm address',
      outro: 'If you did not give us this address, you can ignore this email.',
    },
    signIn: {
      subject: '{hasCode, select, true {Your sign-in code} other {Your sign-in link}}',
      heading: '{hasProduct, select, true {Sign in to {product}} other {Sign in}}',
      intro:
        '{hasCode, select, true {{hasUrl, select, true {Enter this code to sign in, or use the link below.} other {Enter this code to finish signing in.}}} other {Use this link to sign in. You need no password.}}',
      action: 'Sign in',
      outro: 'Do not share it with anyone. If you did not try to sign in, you can ignore this email.',
    },
    welcome: {
      subject: '{hasProduct, select, true {Welcome to {product}} other {Welcome}}',
      heading: '{hasProduct, select, true {Welcome to {product}} other {Welcome}}',
      intro: 'Thank you for signing up. Your account is ready, and we are glad to have you with us.',
      action: 'Get started',
      outro: 'If you have any questions, we are happy to help.',
    },
    invitation: {
      subject:
        '{hasTeam, select, true {{inviter} invited you to {team}} other {{inviter} sent you an invitation}}',
      heading: 'You are invited',
      intro:
        '{hasTeam, select, true {{inviter} has invited you to join {team}.} other {{inviter} has invited you to join.}}',
      action: 'Accept invitation',
      outro: 'If you were not expecting this invitation, you can ignore it.',
    },
    activated: {
      subject: 'Your account is active',
      heading: 'Your account is active',
      intro: 'Your account has been activated. You can sign in now.',
      action: 'Sign in',
      outro: 'We are glad to have you with us.',
    },
    blocked: {
      subject: 'Your account has been blocked',
      heading: 'Your account has been blocked',
      intro: 'You cannot sign in for the time being.',
      action: 'Get help',
      outro: 'If you think this is a mistake, please contact us.',
    },
    cancelled: {
      subject: 'Your account has been cancelled',
      heading: 'Your account has been cancelled',
      intro: 'Your account is now closed. Thank you for the time you spent with us.',
      action: 'Learn more',
      outro: 'If you did not expect this, please contact us as soon as you can.',
    },
    pendingApproval: {
      subject: 'Your account is awaiting approval',
      heading: 'We have your registration',
      intro: 'Thank you for signing up. An administrator will review your account before you can sign in.',
      action: 'View status',
      outro: 'We will email you as soon as it has been approved.',
    },
    approvalRequest: {
      subject: 'Approval needed: {applicant}',
      heading: 'An account needs your approval',
      intro: '{applicant} has signed up and is waiting for approval.',
      action: 'Review account',
    },
  },
  billing: {
    receipt: {
      subject:
        '{hasProduct, select, true {Your receipt from {product} ({number})} other {Your receipt ({number})}}',
      heading: 'Your receipt',
      intro: 'Thank you for your purchase. We have received your payment.',
      action: 'View order',
      outro: 'Please keep this email for your records.',
      number: 'Number',
      date: 'Date',
      dateValue: '{date, date, long}',
      paymentMethod: 'Paid with',
    },
  },
  contact: {
    message: {
      subject: '{hasSubject, select, true {Contact form: {subject}} other {Message from {sender}}}',
      heading: 'New message',
      intro: '{sender} wrote to you through the contact form.',
      outro: 'Reply to this email to answer.',
    },
    copy: {
      subject: 'We received your message',
      heading: 'Thank you for your message',
      intro: 'We will get back to you as soon as we can. Here is a copy of what you sent.',
      outro: 'If you did not write this message, you can ignore this email.',
    },
  },
};

/** Every language has the keys that English has. */
export type Wording = typeof en;
