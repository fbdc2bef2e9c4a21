agents_sources += files('../review.c', '../walk.c', 'blame.c', 'board.c')
