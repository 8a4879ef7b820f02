// A model-written translation.
import type { Wording } from './en.js';

export const es: Wording = {
  shared: {
    greeting: '{hasName, select, true {Hola, {name}:} other {Hola:}}',
    linkHelp: 'Si el botón no funciona, usa este enlace:',
    label: {
      name: 'Nombre',
      address: 'Correo',
      subject: 'Asunto',
    },
  },
  account: {
    linkExpiry: 'El enlace caduca en {duration}.',
    codeExpiry: 'El código caduca en {duration}.',
    duration: {
      seconds: '{count, plural, one {# segundo} other {# segundos}}',
      minutes: '{count, plural, one {# minuto} other {# minutos}}',
      hours: '{count, plural, one {# hora} other {# horas}}',
      days: '{count, plural, one {# día} other {# días}}',
    },
    passwordReset: {
      subject: 'Restablece tu contraseña',
      heading: 'Restablece tu contraseña',
      intro: 'Hemos recibido una solicitud para restablecer la contraseña de tu cuenta.',
      action: 'Elegir otra contraseña',
      outro: 'Si no lo has solicitado, puedes ignorar este correo. Tu contraseña no cambiará.',
    },
    verifyAddress: {
      subject: 'Confirma tu dirección de correo',
      heading: 'Confirma tu dirección de correo',
      intro: 'Confirma que esta dirección es tuya para que podamos escribirte sobre tu cuenta.',
      action: 'Confirmar dirección',
      outro: 'Si no nos has dado esta dirección, puedes ignorar este correo.',
    },
    signIn: {
      subject: '{hasCode, select, true {Tu código de acceso} other {Tu enlace de acceso}}',
      heading: '{hasProduct, select, true {Inicia sesión en {product}} other {Inicia sesión}}',
      intro:
        '{hasCode, select, true {{hasUrl, select, true {Introduce este código para iniciar sesión o usa el enlace de abajo.} other {Introduce este código para terminar de iniciar sesión.}}} other {Usa este enlace para iniciar sesión sin contraseña.}}',
      action: 'Iniciar sesión',
      outro: 'No lo compartas con nadie. Si no has intentado iniciar sesión, puedes ignorar este correo.',
    },
    welcome: {
      subject:
        '{hasProduct, select, true {Te damos la bienvenida a {product}} other {Te damos la bienvenida}}',
      heading:
        '{hasProduct, select, true {Te damos la bienvenida a {product}} other {Te damos la bienvenida}}',
      intro: 'Gracias por registrarte. Tu cuenta está lista y nos alegra tenerte aquí.',
      action: 'Empezar',
      outro: 'Si tienes alguna pregunta, estaremos encantados de ayudarte.',
    },
    invitation: {
      subject:
        '{hasTeam, select, true {{inviter} te invita a {team}} other {{inviter} te ha enviado una invitación}}',
      heading: 'Tienes una invitación',
      intro:
        '{hasTeam, select, true {{inviter} te ha invitado a unirte a {team}.} other {{inviter} te ha invitado a unirte.}}',
      action: 'Aceptar invitación',
      outro: 'Si no esperabas esta invitación, puedes ignorarla.',
    },
    activated: {
      subject: 'Tu cuenta está activa',
      heading: 'Tu cuenta está activa',
      intro: 'Hemos activado tu cuenta. Ya puedes iniciar sesión.',
      action: 'Iniciar sesión',
      outro: 'Nos alegra tenerte aquí.',
    },
    blocked: {
      subject: 'Tu cuenta ha sido bloqueada',
      heading: 'Tu cuenta ha sido bloqueada',
      intro: 'Por el momento no puedes iniciar sesión.',
      action: 'Obtener ayuda',
      outro: 'Si crees que se trata de un error, ponte en contacto con nosotros.',
    },
    cancelled: {
      subject: 'Tu cuenta ha sido cancelada',
      heading: 'Tu cuenta ha sido cancelada',
      intro: 'Tu cuenta ya está cerrada. Gracias por el tiempo que has pasado con nosotros.',
      action: 'Más información',
      outro: 'Si no lo esperabas, ponte en contacto con nosotros cuanto antes.',
    },
    pendingApproval: {
      subject: 'Tu cuenta está pendiente de aprobación',
      heading: 'Hemos recibido tu registro',
      intro: 'Gracias por registrarte. Revisaremos tu cuenta antes de que puedas iniciar sesión.',
      action: 'Ver estado',
      outro: 'Te escribiremos en cuanto esté aprobada.',
    },
    approvalRequest: {
      subject: 'Aprobación pendiente: {applicant}',
      heading: 'Una cuenta necesita tu aprobación',
      intro: '{applicant} se ha registrado y está a la espera de aprobación.',
      action: 'Revisar cuenta',
    },
  },
  billing: {
    receipt: {
      subject: '{hasProduct, select, true {Tu recibo de {product} ({number})} other {Tu recibo ({number})}}',
      heading: 'Tu recibo',
      intro: 'Gracias por tu compra. Hemos recibido tu pago.',
      action: 'Ver pedido',
      outro: 'Guarda este correo como comprobante.',
      number: 'Número',
      date: 'Fecha',
      dateValue: '{date, date, long}',
      paymentMethod: 'Pago',
    },
  },
  contact: {
    message: {
      subject: '{hasSubject, select, true {Formulario de contacto: {subject}} other {Mensaje de {sender}}}',
      heading: 'Nuevo mensaje',
      intro: '{sender} te ha escrito a través del formulario de contacto.',
      outro: 'Puedes responder directamente a este correo.',
    },
    copy: {
      subject: 'Hemos recibido tu mensaje',
      heading: 'Gracias por tu mensaje',
      intro: 'Te responderemos lo antes posible. Aquí tienes una copia de lo que enviaste.',
      outro: 'Si no has escrito este mensaje, puedes ignorar este correo.',
    },
  },
};
