/* What the window explores: a maker, and the feature or species that it is to work on. Unlike a
 * subject, a topic lasts while the document changes.
 *
 * A maker that serves nothing may still borrow from a feature that has all its knobs, as the cave
 * does from a dungeon of caves. It then reads those, and gives them back when it adopts. */
#pragma once

#include "agents/explore/subject.h"

typedef struct
{
  const LwMaker *maker; /* NULL for no topic */
  char *id;             /* or NULL */
  LwRecipe own;         /* of a maker that serves nothing: what no document holds */
} LwTopic;

/* It begins as all zero, and with no maker holds nothing. */
void lw_topic_set (LwTopic *topic, const LwMaker *maker, const char *id);
/* A new subject, not prepared. NULL if its feature or species is gone or is not generated. */
LwSubject *lw_topic_read (const LwTopic *topic, const LwWorld *world);
/* The one that it changes, or NULL. `layer` is as for lw_world_find(). */
const LwFeature *lw_topic_feature (const LwTopic *topic, const LwWorld *world, guint *layer);
/* For a maker that serves nothing, in place of lw_subject_adopt(). A new world, or NULL if the
 * document stays as it is. */
LwWorld *lw_topic_take (LwTopic *topic, const LwRecipe *recipe, const LwWorld *world);

/* Of all that bears on a subject's own sample, if it were in `world`. */
LwHash lw_design_key (const LwSubject *subject, const LwWorld *world);
LwHash lw_recipe_hash (const LwRecipe *recipe);

/* A new string that stands for a topic, and its reverse. */
char *lw_topic_code (const LwMaker *maker, const char *id);
const LwMaker *lw_topic_decode (const char *code, const char **id);
/* A new array of the code and the title of all that a world has to explore, as for an option list.
 * `present` is among them, even if it has gone. */
GPtrArray *lw_topic_options (const LwWorld *world, const LwTopic *present);
