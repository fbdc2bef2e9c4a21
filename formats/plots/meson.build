formats_sources += files(
  'axes.c',
  'histogram.c',
  'sheet.c',
)
