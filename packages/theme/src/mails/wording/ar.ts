// A model-written translation.
import type { Wording } from './en.js';

export const ar: Wording = {
  shared: {
    greeting: '{hasName, select, true {مرحبًا {name}،} other {مرحبًا،}}',
    linkHelp: 'إذا لم يعمل الزر، فاستخدم هذا الرابط:',
    label: {
      name: 'الاسم',
      address: 'البريد',
      subject: 'الموضوع',
    },
  },
  account: {
    linkExpiry: 'تنتهي صلاحية الرابط خلال {duration}.',
    codeExpiry: 'تنتهي صلاحية الرمز خلال {duration}.',
    duration: {
      seconds: '{count, plural, one {ثانية واحدة} two {ثانيتين} few {# ثوانٍ} many {# ثانية} other {# ثانية}}',
      minutes:
        '{count, plural, one {دقيقة واحدة} two {دقيقتين} few {# دقائق} many {# دقيقة} other {# دقيقة}}',
      hours: '{count, plural, one {ساعة واحدة} two {ساعتين} few {# ساعات} many {# ساعة} other {# ساعة}}',
      days: '{count, plural, one {يوم واحد} two {يومين} few {# أيام} many {# يومًا} other {# يوم}}',
    },
    passwordReset: {
      subject: 'إعادة تعيين كلمة المرور',
      heading: 'إعادة تعيين كلمة المرور',
      intro: 'تلقّينا طلبًا لإعادة تعيين كلمة المرور الخاصة بحسابك.',
      action: 'اختيار كلمة مرور جديدة',
      outro: 'إذا لم تطلب ذلك، فيمكنك تجاهل هذه الرسالة، وستبقى كلمة المرور كما هي.',
    },
    verifyAddress: {
      subject: 'تأكيد بريدك الإلكتروني',
      heading: 'تأكيد بريدك الإلكتروني',
      intro: 'يُرجى تأكيد أن هذا العنوان يخصّك، حتى نتمكن من مراسلتك بشأن حسابك.',
      action: 'تأكيد العنوان',
      outro: 'إذا لم تزوّدنا بهذا العنوان، فيمكنك تجاهل هذه الرسالة.',
    },
    signIn: {
      subject: '{hasCode, select, true {رمز تسجيل الدخول} other {رابط تسجيل الدخول}}',
      heading: '{hasProduct, select, true {تسجيل الدخول إلى {product}} other {تسجيل الدخول}}',
      intro:
        '{hasCode, select, true {{hasUrl, select, true {أدخل هذا الرمز لتسجيل الدخول، أو استخدم الرابط أدناه.} other {أدخل هذا الرمز لإكمال تسجيل الدخول.}}} other {استخدم هذا الرابط لتسجيل الدخول دون كلمة مرور.}}',
      action: 'تسجيل الدخول',
      outro: 'لا تشاركه مع أي شخص. إذا لم تحاول تسجيل الدخول، فيمكنك تجاهل هذه الرسالة.',
    },
    welcome: {
      subject: '{hasProduct, select, true {أهلًا بك في {product}} other {أهلًا بك}}',
      heading: '{hasProduct, select, true {أهلًا بك في {product}} other {أهلًا بك}}',
      intro: 'شكرًا لتسجيلك. حسابك جاهز، ويسعدنا انضمامك إلينا.',
      action: 'ابدأ الآن',
      outro: 'إذا كانت لديك أي أسئلة، فيسعدنا مساعدتك.',
    },
    invitation: {
      subject: '{hasTeam, select, true {دعوة من {inviter} للانضمام إلى {team}} other {دعوة من {inviter}}}',
      heading: 'لديك دعوة',
      intro:
        '{hasTeam, select, true {وصلتك دعوة من {inviter} للانضمام إلى {team}.} other {وصلتك دعوة من {inviter} للانضمام إلينا.}}',
      action: 'قبول الدعوة',
      outro: 'إذا لم تكن تتوقع هذه الدعوة، فيمكنك تجاهلها.',
    },
    activated: {
      subject: 'تم تفعيل حسابك',
      heading: 'تم تفعيل حسابك',
      intro: 'أصبح حسابك مفعّلًا، ويمكنك تسجيل الدخول الآن.',
      action: 'تسجيل الدخول',
      outro: 'يسعدنا انضمامك إلينا.',
    },
    blocked: {
      subject: 'تم حظر حسابك',
      heading: 'تم حظر حسابك',
      intro: 'لا يمكنك تسجيل الدخول في الوقت الحالي.',
      action: 'طلب المساعدة',
      outro: 'إذا كنت تعتقد أن هذا خطأ، فيُرجى التواصل معنا.',
    },
    cancelled: {
      subject: 'تم إلغاء حسابك',
      heading: 'تم إلغاء حسابك',
      intro: 'أصبح حسابك مغلقًا. شكرًا على الوقت الذي قضيته معنا.',
      action: 'معرفة المزيد',
      outro: 'إذا لم تكن تتوقع ذلك، فيُرجى التواصل معنا في أقرب وقت.',
    },
    pendingApproval: {
      subject: 'حسابك بانتظار الموافقة',
      heading: 'تلقّينا طلب تسجيلك',
      intro: 'شكرًا لتسجيلك. ستراجع الإدارة حسابك قبل أن تتمكن من تسجيل الدخول.',
      action: 'عرض الحالة',
      outro: 'سنراسلك فور الموافقة عليه.',
    },
    approvalRequest: {
      subject: 'طلب موافقة: {applicant}',
      heading: 'حساب بانتظار موافقتك',
      intro: 'وصل طلب تسجيل من {applicant}، وهو بانتظار الموافقة.',
      action: 'مراجعة الحساب',
    },
  },
  billing: {
    receipt: {
      subject: '{hasProduct, select, true {إيصالك من {product} ({number})} other {إيصالك ({number})}}',
      heading: 'إيصال الدفع',
      intro: 'شكرًا لشرائك. لقد استلمنا دفعتك.',
      action: 'عرض الطلب',
      outro: 'يُرجى الاحتفاظ بهذه الرسالة للرجوع إليها.',
      number: 'الرقم',
      date: 'التاريخ',
      dateValue: '{date, date, long}',
      paymentMethod: 'طريقة الدفع',
    },
  },
  contact: {
    message: {
      subject: '{hasSubject, select, true {نموذج التواصل: {subject}} other {رسالة من {sender}}}',
      heading: 'رسالة جديدة',
      intro: 'وصلتك رسالة من {sender} عبر نموذج التواصل.',
      outro: 'يمكنك الرد مباشرةً على هذه الرسالة.',
    },
    copy: {
      subject: 'تلقّينا رسالتك',
      heading: 'شكرًا على رسالتك',
      intro: 'سنردّ عليك في أقرب وقت ممكن. إليك نسخة مما أرسلته.',
      outro: 'إذا لم تكتب هذه الرسالة، فيمكنك تجاهلها.',
    },
  },
};
