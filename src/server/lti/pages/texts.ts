const en = {
  failed: 'Varignon could not be opened',
  details: 'For your instructor or administrator',
  opening: 'Opening Varignon…',
  continue: 'Continue',
  needsWindow: 'Your browser does not let Varignon sign you in inside this page.',
  openWindow: 'Open in a new window',
  windowOpened: 'Varignon is open in another window. To open it once more, reload this page.',
  returning: 'Returning to your course…',
  registered: 'Varignon is registered',
  activate: 'You can close this page. If your LMS lists the tool as pending or off, activate it there.',

  openFromLms: 'This address is for your LMS. Open Varignon from a link in your course.',
  openAgain: 'This sign-in has expired or was already used. Go back to your course and open the link again.',
  allowCookies:
    'Your browser did not keep the sign-in. Go back to your course and open the link again. If it fails again, allow cookies for this site or open the link in a new window.',
  askAdministrator:
    'The connection with your LMS is not set up correctly. Send the details below to its administrator.',
  askInstructor: 'This link does not lead to an assignment of this course. Ask your instructor to open it.',
  notYet: 'Your instructor has not published this assignment yet.',
  signIn: 'Your LMS did not say who you are. Sign in to it, not as a guest, and open the link again.',
  noRole: 'You are not a student or a teacher of this course. Ask its instructor to enrol you.',
  onlyInstructors: "Only the course's instructors can choose assignments.",
  tryLater: 'Varignon is not able to answer just now. Wait a moment, and open the link again from your course.',
};

export type Texts = typeof en;
export type Advice = keyof Texts;

const es: Texts = {
  failed: 'No se pudo abrir Varignon',
  details: 'Para tu docente o administrador',
  opening: 'Abriendo Varignon…',
  continue: 'Continuar',
  needsWindow: 'Tu navegador no permite que Varignon inicie tu sesión dentro de esta página.',
  openWindow: 'Abrir en una ventana nueva',
  windowOpened: 'Varignon está abierto en otra ventana. Para abrirlo de nuevo, recarga esta página.',
  returning: 'Volviendo a tu curso…',
  registered: 'Varignon está registrado',
  activate: 'Puedes cerrar esta página. Si tu LMS muestra la herramienta como pendiente o apagada, actívala allí.',

  openFromLms: 'Esta dirección es para tu LMS. Abre Varignon desde un enlace de tu curso.',
  openAgain: 'Este inicio de sesión caducó o ya se usó. Vuelve a tu curso y abre el enlace otra vez.',
  allowCookies:
    'Tu navegador no conservó el inicio de sesión. Vuelve a tu curso y abre el enlace otra vez. Si vuelve a fallar, permite las cookies de este sitio o abre el enlace en una ventana nueva.',
  askAdministrator: 'La conexión con tu LMS no está bien configurada. Envía los detalles de abajo a su administrador.',
  askInstructor: 'Este enlace no lleva a una tarea de este curso. Pide a tu docente que lo abra.',
  notYet: 'Tu docente aún no ha publicado esta tarea.',
  signIn: 'Tu LMS no indicó quién eres. Inicia sesión en él, no como invitado, y abre el enlace otra vez.',
  noRole: 'No eres estudiante ni docente de este curso. Pide a su docente que te inscriba.',
  onlyInstructors: 'Solo los docentes del curso pueden elegir tareas.',
  tryLater: 'Varignon no puede responder ahora. Espera un momento y abre el enlace otra vez desde tu curso.',
};

const fa: Texts = {
  failed: 'Varignon باز نشد',
  details: 'برای مدرس یا مدیر سامانه',
  opening: 'در حال باز کردن Varignon…',
  continue: 'ادامه',
  needsWindow: 'مرورگر شما اجازه نمی‌دهد Varignon شما را درون این صفحه وارد کند.',
  openWindow: 'باز کردن در پنجرهٔ جدید',
  windowOpened: 'Varignon در پنجرهٔ دیگری باز است. برای باز کردن دوباره، این صفحه را تازه کنید.',
  returning: 'در حال بازگشت به درس…',
  registered: 'Varignon ثبت شد',
  activate: 'می‌توانید این صفحه را ببندید. اگر ابزار در سامانهٔ آموزشی در انتظار یا خاموش است، آن را فعال کنید.',

  openFromLms: 'این نشانی برای سامانهٔ آموزشی است. Varignon را از پیوندی در درس خود باز کنید.',
  openAgain: 'این ورود منقضی شده یا پیش‌تر به کار رفته است. به درس برگردید و پیوند را دوباره باز کنید.',
  allowCookies:
    'مرورگر شما ورود را نگه نداشت. به درس برگردید و پیوند را دوباره باز کنید. اگر باز هم نشد، کوکی‌های این سایت را مجاز کنید یا پیوند را در پنجرهٔ جدید باز کنید.',
  askAdministrator: 'اتصال به سامانهٔ آموزشی درست تنظیم نشده است. جزئیات زیر را برای مدیر آن بفرستید.',
  askInstructor: 'این پیوند به تکلیفی از این درس نمی‌رسد. از مدرس بخواهید آن را باز کند.',
  notYet: 'مدرس هنوز این تکلیف را منتشر نکرده است.',
  signIn: 'سامانهٔ آموزشی نگفت شما چه کسی هستید. با حساب خود، نه به‌عنوان مهمان، وارد شوید و پیوند را دوباره باز کنید.',
  noRole: 'شما دانشجو یا مدرس این درس نیستید. از مدرس بخواهید شما را ثبت‌نام کند.',
  onlyInstructors: 'فقط مدرسان درس می‌توانند تکلیف انتخاب کنند.',
  tryLater: 'Varignon اکنون نمی‌تواند پاسخ دهد. کمی صبر کنید و پیوند را دوباره از درس خود باز کنید.',
};

const LANGUAGES = [
  { code: 'en', direction: 'ltr', texts: en },
  { code: 'es', direction: 'ltr', texts: es },
  { code: 'fa', direction: 'rtl', texts: fa },
] as const;

export function languageFor(locale: string): (typeof LANGUAGES)[number] {
  return LANGUAGES.find(({ code }) => code === locale.toLowerCase().split('-')[0]) ?? LANGUAGES[0];
}
