formats_needs = [
  agents,
  dependency('cairo', include_type: 'system'),
  dependency('libpng', include_type: 'system'),
  dependency('libtiff-4', version: '>= 4.5', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('OpenEXR', version: '>= 3.1', include_type: 'system'),
  dependency('pangocairo', version: '>= 1.50', include_type: 'system'),
]
formats_sources = files('bundle.c', 'json.c', 'output.c')

subdir('arenas')
subdir('dungeons')
subdir('engines')
subdir('export')
subdir('heights')
subdir('map')
subdir('plots')
subdir('samples')
subdir('scene')
subdir('sketches')
subdir('tiled')
subdir('world')

formats = declare_dependency(
  link_with: static_library(
    'lw-formats',
    formats_sources,
    include_directories: top,
    implicit_include_directories: false,
    # Under the sanitizers, optimising these takes longer than the tests spend in them.
    override_options: get_option('b_sanitize') == 'none' ? [] : ['optimization=1'],
    dependencies: formats_needs,
  ),
  include_directories: top,
  dependencies: formats_needs,
)
