environment = {'SOURCE_DIR': meson.project_source_root(), 'LC_ALL': 'C.UTF-8'}
# A short quarantine: the sanitizer's usual one spends more time on fresh pages than on the tests.
environment += {'ASAN_OPTIONS': 'quarantine_size_mb=16'}
# So does malloc, unless it keeps what is freed. The sanitizer stands in for MALLOC_PERTURB_.
environment += {
  'MALLOC_PERTURB_': '0',
  'GLIBC_TUNABLES': 'glibc.malloc.mmap_threshold=33554432:glibc.malloc.trim_threshold=268435456',
}
add_test_setup('soak', env: {'LANDWRIGHT_SOAK': '1'}, timeout_multiplier: 20)

fixtures = static_library('fixtures', 'core/fixtures.c', 'core/levels.c', 'core/solver.c', dependencies: formats)

# ./run test runs all of the core's tests under the sanitizers, where a property gets few seeds.
# These have many, and so are run without them too.
seeded = [
  'commands', 'document', 'dungeon-edits', 'dungeons', 'explore', 'gates', 'geometry', 'land',
  'lsystem', 'purity', 'snapshots', 'water', 'world-file',
]

foreach name : [
  'adopting',
  'agents',
  'arenas',
  'brushes',
  'commands',
  'constraints',
  'document',
  'drafts',
  'explore',
  'dungeon-edits',
  'dungeons',
  'entrances',
  'fixes',
  'forests',
  'gates',
  'geometry',
  'heightmaps',
  'labels',
  'land',
  'lsystem',
  'maps',
  'measures',
  'metrics',
  'objects',
  'purity',
  'regions',
  'roads',
  'snapshots',
  'species',
  'strokes',
  'towns',
  'water',
  'world-file',
]
  test(
    name,
    executable('test-' + name, 'core/test-' + name + '.c', link_with: fixtures, dependencies: formats),
    env: environment,
    protocol: 'tap',
    suite: name in seeded ? ['core', 'seeded'] : 'core',
    timeout: 400,
  )
endforeach

foreach name : ['explore', 'levels']
  executable(
    'bench-' + name,
    'bench/bench-' + name + '.c',
    link_with: fixtures,
    dependencies: formats,
    build_by_default: false,
  )
endforeach

kill_in_save = shared_module('kill-in-save', 'kill-in-save.c', override_options: ['b_sanitize=none'])
executable('draw-species', 'draw-species.c', dependencies: formats)
reference = executable('print-parameters', 'print-parameters.c', dependencies: layers)

# The system's Python is the one that has its packages for GDAL and AT-SPI.
python = find_program('/usr/bin/python3', 'python3', required: false)
has_pytest = python.found() and run_command(python, '-c', 'import pytest', check: false).returncode() == 0
if not has_pytest
  warning('The tests of the programs need pytest, and are left out. ./run test installs it.')
  subdir_done()
endif

environment += {
  'LANDWRIGHT_CLI': cli.full_path(),
  'PRINT_PARAMETERS': reference.full_path(),
  'PYTHONDONTWRITEBYTECODE': '1',
  }
pytest = ['-m', 'pytest', '-q', '-p', 'no:cacheprovider']

foreach name : [
  'arenas',
  'cli',
  'connect',
  'consistency',
  'dungeons',
  'engines',
  'explore',
  'exports',
  'godot',
  'import',
  'maps',
  'meshes',
  'names',
  'play',
  'reading',
  'realism',
  'regions',
  'saving',
  'structure',
  'tiled',
  'trace',
  'trees',
]
  test(
    name,
    python,
    args: [
      pytest,
      files('programs/test_' + name + '.py'),
      '--junitxml=' + meson.current_build_dir() / name + '.junit.xml',
    ],
    depends: [cli, reference, kill_in_save],
    env: environment,
    suite: 'programs',
    timeout: 400,
  )
endforeach

if get_option('editor')
  test(
    'window',
    find_program('window/with-desktop'),
    args: [
      python.full_path(),
      pytest,
      files('window/test_dungeon.py', 'window/test_levels.py'),
      files('window/test_editing.py', 'window/test_export.py', 'window/test_import.py'),
      files('window/test_arena.py', 'window/test_explore.py'),
      files('window/test_roads.py', 'window/test_safety.py', 'window/test_species.py', 'window/test_window.py'),
      '--junitxml=' + meson.current_build_dir() / 'window.junit.xml',
    ],
    depends: [cli, editor, kill_in_save],
    env: environment + {'LANDWRIGHT': editor.full_path()},
    priority: 1, # the longest, so it starts first
    suite: 'programs',
    timeout: 900,
  )
endif
