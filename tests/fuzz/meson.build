# A libFuzzer target for each reader: fuzz-NAME.c. `./run fuzz` builds and runs them.
fuzzed = [
  'ascii',
  'exr',
  'geojson',
  'hgt',
  'lock',
  'png',
  'raw',
  'rules',
  'sidecar',
  'svg',
  'tiff',
  'world',
]

foreach name : fuzzed
  source = 'fuzz-' + name + '.c'
  if get_option('fuzz')
    executable('fuzz-' + name, source, link_args: '-fsanitize=fuzzer', dependencies: formats)
  else
    # Only compiled, so that the warnings and the linters keep it in step with its reader.
    static_library('fuzz-' + name, source, dependencies: formats)
  endif
endforeach
