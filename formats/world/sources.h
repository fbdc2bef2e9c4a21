/* The files that features name in `src`: heightmaps, and pictures to trace.
 *
 * A linked feature has an LwSource, which says where its file is whatever becomes of the world's
 * own. Loading links every feature, and saving writes each `src` as seen from the file being
 * written, so neither needs any help. `home` is the path of the world's file, or NULL while it has
 * none. A file that is missing or unreadable is no error here: it becomes the source's `failure`.
 *
 * Each function that returns a world returns a new reference: to a changed copy, or to the same
 * world if nothing had to change. Named snapshots are included. */
#pragma once

#include "layers/world.h"

/* Whether features of its kind name a file. */
gboolean lw_feature_has_src (const LwFeature *feature);
/* Where its file is, or should be. NULL if it names none, or is not linked. */
const char *lw_feature_path (const LwFeature *feature);

/* Links the features that are not yet, or whose `src` has been edited since. Cheap when there are
 * none, so it can follow every edit. */
LwWorld *lw_sources_link (const LwWorld *world, const char *home);
/* Reads every heightmap's file again, for when one has changed or come back. */
LwWorld *lw_sources_reload (const LwWorld *world);
/* Rewrites each `src` as seen from another home. It reads no file, and changes no generated
 * ground. */
LwWorld *lw_sources_rebase (const LwWorld *world, const char *home);

/* Points a feature that is being edited at `file`, which is absolute or relative to the working
 * folder. For a heightmap, `heights` are those of that file, or NULL to have it read. On failure
 * the feature is as it was. */
gboolean lw_feature_relink (LwFeature *feature, const char *file, const LwHeights *heights,
                            const char *home, GError **error);

/* For a file that lies elsewhere but stands for the one at `home`, as a draft does. */
LwWorld *lw_world_load_copy (const char *path, const char *home, GPtrArray *warnings,
                             GError **error);
gboolean lw_world_save_copy (const LwWorld *world, const char *path, const char *home,
                             GError **error);
