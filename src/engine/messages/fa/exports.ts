export const exported = {
  'export.version': 'نسخهٔ {number}',
  'export.key': 'کلید پاسخ‌ها',
  'export.name': 'نام',
  'export.title': 'مسئله‌های استاتیک',
  'export.valueAt': 'مقدار آن را به ازای {values} بنویسید.',
  'export.tensionPositive': 'کشش مثبت است.',
  'export.none': 'هیچ‌کدام',
};
