#include "agents/agent.h"

#include "layers/each.h"

static void
free_trail (gpointer data)
{
  g_array_unref (((LwTrail *) data)->line);
  g_free (data);
}

GPtrArray *
lw_trails_new (void)
{
  return g_ptr_array_new_with_free_func (free_trail);
}

void
lw_trails_add (GPtrArray *trails, LwAgentKind kind, LwLine *line)
{
  LwTrail trail = { kind, line };
  g_ptr_array_add (trails, g_memdup2 (&trail, sizeof trail));
}

void
lw_trails_extend (GPtrArray *trails, const GPtrArray *more)
{
  LW_FOR_EACH (const LwTrail, trail, more)
    lw_trails_add (trails, trail->kind, g_array_ref (trail->line));
}

LwAgent
lw_agent_start (LwAgentKind kind, LwHash seed, LwVec position, int tokens, GPtrArray *trails)
{
  LwAgent agent = {
    .position = position, .tokens = tokens, .seed = lw_hash (seed, kind), .trail = lw_line_new ()
  };
  agent.heading = lw_heading (lw_agent_random (&agent, 0, LW_TURN));
  lw_trails_add (trails, kind, agent.trail);
  return agent;
}

gboolean
lw_agent_spend_token (LwAgent *agent)
{
  if (agent->tokens <= 0)
    return FALSE;
  agent->tokens--;
  lw_line_add (agent->trail, agent->position);
  return TRUE;
}

double
lw_agent_random (LwAgent *agent, double low, double high)
{
  return lw_mix (low, high, lw_random (agent->seed, agent->draws++));
}
gboolean
lw_agent_chance (LwAgent *agent, double chance)
{
  return lw_agent_random (agent, 0, 1) < chance;
}

LwVec
lw_agent_birthplace (LwHash seed, int col, int row, double side)
{
  LwHash hash = lw_hash_cell (seed, col, row);
  return (LwVec){ (col + lw_random (hash, 0)) * side, (row + lw_random (hash, 1)) * side };
}
