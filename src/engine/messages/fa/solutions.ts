export const solutions = {
  'solution.title': 'حل تشریحی',
  'solution.hints': 'راهنمایی‌ها',
  'solution.data': 'داده‌ها',
  'solution.data.intro': 'داده‌های لازم برای پاسخ‌ها را با یکاهای سازگار بنویسید.',
  'solution.answers': '{count:پاسخ|پاسخ‌ها}',
  'solution.word': '{label}: {value}.',
  'solution.reply': '{label} {value}.',
  'solution.label': '{label}',
  'solution.none': 'هیچ‌کدام',
  'solution.holds': 'برقرار است',
  'solution.fails': 'برقرار نیست',
  'solution.tension': 'کشش',
  'solution.compression': 'فشار',
  'solution.symbolic.keep':
    'برای یافتن فرمول، همین راه‌حل را با نگه داشتن {variables} به صورت نماد دنبال کنید. با عددهای این مسئله باید به دست آید:',
};
