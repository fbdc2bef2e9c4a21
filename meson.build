project(
  'landwright',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'debug=true', 'optimization=3', 'warning_level=2'],
)

cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-DGETTEXT_PACKAGE="landwright"',
  '-DLW_VERSION="@0@"'.format(meson.project_version()),
  '-DLW_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  # A fused multiply-add rounds differently, and worlds must be the same on every machine.
  '-ffp-contract=off',
  cc.get_supported_arguments(
    '-fno-math-errno',
    '-fno-trapping-math',
    '-Wfloat-conversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wredundant-decls',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks have fixed signatures, and declarations leave out what is zero.
    '-Wno-missing-field-initializers',
    '-Wno-unused-parameter',
  ),
  language: 'c',
)

top = include_directories('.')

subdir('layers')
subdir('agents')
subdir('formats')
subdir('app')
subdir('po')
subdir('tests')
subdir('tests/fuzz')
