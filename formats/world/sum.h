/* Checksums of XML, which name what the snapshots store and show up edits to it. The order of
 * attributes, the case of names, quoting and indentation make no difference to one. */
#pragma once

#include "formats/world/xml.h"

/* Both return a new string of 16 hexadecimal digits. */
char *lw_sum_element (const xmlNode *element);
char *lw_sum_text (const char *xml);
