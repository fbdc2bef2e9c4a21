agents_sources += files()

subdir('gates')
