/* A lock's <baked> elements. Their text is cut into pieces, since libxml2 refuses a long one. */
#pragma once

#include "layers/feature.h"

#include <libxml/xmlwriter.h>

/* Gives the feature the text of all the element's <baked> children. */
void lw_baked_read (LwFeature *feature, const xmlNode *node);
/* `depth` is the feature's. */
void lw_baked_write (const LwFeature *feature, xmlTextWriter *writer, int depth);
