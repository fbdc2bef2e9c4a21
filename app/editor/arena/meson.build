editor_sources += files(
  'arena-edits.c',
  'arena-view.c',
  'arena-window.c',
  'front-plot.c',
  'scores.c',
  'searcher.c',
)
