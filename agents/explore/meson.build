agents_sources += files(
  'exploring.c',
  'histogram.c',
  'influence.c',
  'knobs.c',
  'maker.c',
  'searches/halving.c',
  'searches/leads.c',
  'searches/plain.c',
  'searches/search.c',
  'searches/slopes.c',
  'searches/sparing.c',
  'subject.c',
  'tuning.c',
)

subdir('makers')
subdir('measures')
