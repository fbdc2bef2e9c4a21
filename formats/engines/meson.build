formats_sources += files(
  'axes.c',
  'objects.c',
  'readme.c',
  'splines.c',
  'unity.c',
  'unreal.c',
  'weights.c',
)
formats_sources += gnome.compile_resources('scripts', 'scripts.gresource.xml', c_name: 'lw_scripts')
