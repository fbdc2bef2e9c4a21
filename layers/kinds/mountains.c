#include "layers/kinds/kinds.h"

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "width", N_ ("Width"), LW_NUMBER, 50, 40000, LW_AUTOMATIC, "m",
    N_ ("From foot to foot; six times its rise unless given"), .usual = 2700 },
  { "peak", N_ ("Peak"), LW_NUMBER, 1, 9000, LW_AUTOMATIC, "m",
    N_ ("The summit's height above sea level; 450 m above the world's base unless given"),
    .usual = 460 },
  { "ruggedness", N_ ("Ruggedness"), LW_NUMBER, 0, 1, 0.5, NULL,
    N_ ("From broad, even slopes to crags and close-set gullies") },
  { "age", N_ ("Age"), LW_NUMBER, 0, 1, 0.4, NULL,
    N_ ("Young ranges have sharp crests; old ones are rounded, with filled valleys") },
  LW_SEED_PARAM,
  { "tokens", N_ ("Mountain tokens"), LW_INTEGER, 1, 100, 24, NULL,
    N_ ("Wedges raised along each width of ridge; few leave a chain of lone summits"),
    LW_PARAM_AGENT },
  { "wander", N_ ("Wander"), LW_NUMBER, 0, 1, 0.5, NULL,
    N_ ("How far the crest strays from the line"), LW_PARAM_AGENT },
  { "foothills", N_ ("Foothills"), LW_NUMBER, 0, 1, 0.5, NULL,
    N_ ("How often the agent sends a spur off to the side"), LW_PARAM_AGENT },
  { 0 },
};

const LwKind lw_kind_mountains = {
  .name = "mountains",
  .label = N_ ("Mountains"),
  .help = N_ ("The ridge line of a range; one point makes a single mountain"),
  .layer = "landscape",
  .shape = LW_SHAPE_LINE,
  .fewest_points = 1,
  .takes_heights = TRUE,
  .colour = 0xe66100,
  .params = params,
};
