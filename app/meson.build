examples = gnome.compile_resources('examples', 'examples/examples.gresource.xml', source_dir: 'examples')
templates = [files('templates.c'), examples]

cli = executable(
  'landwright-cli',
  'cli/arguments.c',
  'cli/check.c',
  'cli/connect.c',
  'cli/explore/describe.c',
  'cli/explore/explore.c',
  'cli/explore/subjects.c',
  'cli/explore/tune.c',
  'cli/export.c',
  'cli/generating.c',
  'cli/import.c',
  'cli/level.c',
  'cli/main.c',
  'cli/new.c',
  'cli/regions.c',
  'cli/rewriting.c',
  'cli/tidy.c',
  'cli/trace.c',
  templates,
  dependencies: formats,
  install: true,
)

install_data('examples/harrow-isle.landwright', install_dir: get_option('datadir') / 'landwright')

if get_option('editor')
  subdir('editor')
endif
