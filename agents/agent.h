/* An agent, after Doran and Parberry: it has a budget of tokens, sees the ground round it, changes
 * it, and meets the others only through the ground. */
#pragma once

#include "layers/geometry/hash.h"
#include "layers/geometry/line.h"

typedef enum
{
  LW_AGENT_COASTLINE,
  LW_AGENT_MOUNTAIN,
  LW_AGENT_RIVER,
  LW_AGENT_SMOOTHING,
  LW_AGENT_BEACH,
  LW_AGENT_STREET,
  LW_AGENT_KINDS
} LwAgentKind;

/* Where an agent spent its tokens. */
typedef struct
{
  LwAgentKind kind;
  LwLine *line;
} LwTrail;

typedef struct
{
  LwVec position, heading;
  int tokens;
  LwHash seed; /* from where and why it was born, never from how many came before */
  guint draws;
  LwLine *trail;
} LwAgent;

/* An array of LwTrail. */
GPtrArray *lw_trails_new (void);
/* Takes the line. */
void lw_trails_add (GPtrArray *trails, LwAgentKind kind, LwLine *line);
void lw_trails_extend (GPtrArray *trails, const GPtrArray *more);

/* Its trail is added to `trails`, and grows as it goes. */
LwAgent lw_agent_start (LwAgentKind kind, LwHash seed, LwVec position, int tokens,
                        GPtrArray *trails);
/* FALSE when none is left. */
gboolean lw_agent_spend_token (LwAgent *agent);
double lw_agent_random (LwAgent *agent, double low, double high);
gboolean lw_agent_chance (LwAgent *agent, double chance);

/* The birthplace of the agent that owns a square of a lattice laid over the world. */
LwVec lw_agent_birthplace (LwHash seed, int col, int row, double side);
