/* Corridors between the doors of a kit that got no piece. */
#pragma once

#include "agents/dungeons/methods/laying.h"

/* `spare` holds LwOpenDoor. The nearest are linked first: wherever that joins two wings that grew
 * apart, and for as many loops as the plan wants. */
void lw_link_spare_doors (LwLaying *laying, const GArray *spare, LwHash seed);
