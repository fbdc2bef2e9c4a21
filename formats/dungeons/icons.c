#include "formats/dungeons/icons.h"

#define OWN LW_OWN_COLOUR
#define INK 0xff1c1a20
#define WHITE 0xfffffcf2
#define SHADOW 0x50201828
#define GOLD 0xffffcc33
#define WOOD 0xff9a5b2a
#define FAINT 0xff62543f /* the outline of a decoration */

/* clang-format off */
#define ICON(...) (const LwIconShape[]){ __VA_ARGS__, { 0 } }

const LwIconShape lw_icon_start[] = {
  { "O54 55 47", SHADOW },
  { "O50 50 45", WHITE, INK, 5 },
  { "O50 50 37", 0xff14854f },
  { "M39 29 L73 50 L39 71 Z", WHITE, WHITE, 4 },
  { 0 },
};

const LwIconShape lw_icon_goal[] = {
  { "O54 55 47", SHADOW },
  { "O50 50 45", WHITE, INK, 5 },
  { "O50 50 37", 0xff1c1a20 },
  { "M50 14 L60 36 L85 39 L66 56 L71 80 L50 68 L29 80 L34 56 L15 39 L40 36 Z", GOLD, GOLD, 2 },
  { 0 },
};

const LwIconShape lw_icon_chest[] = {
  { "R15 32 78 54", SHADOW },
  { "M12 80 L12 42 C12 26 20 20 32 20 L68 20 C80 20 88 26 88 42 L88 80 Z", WOOD, INK, 5 },
  { "M15 46 C15 28 21 23 32 23 L68 23 C79 23 85 28 85 46 Z", 0xffc07c3c },
  { "R22 22 10 56 R68 22 10 56", OWN },
  { "M12 48 L88 48", 0, INK, 4 },
  { "R42 40 16 20", OWN, INK, 3 },
  { 0 },
};

#define EYES(y) { "O39 " #y " 7 O61 " #y " 7", WHITE }, { "O40 " #y " 3 O60 " #y " 3", INK }
#define GLARE(colour) { "M28 42 L46 51 L33 57 Z M72 42 L54 51 L67 57 Z", colour, colour, 2 }
#define HEAD "M50 20 C72 20 84 34 84 52 C84 74 66 90 50 90 C34 90 16 74 16 52 C16 34 28 20 50 20 Z"

const LwIconShape *const lw_icon_enemies[] = {
  /* A slime, a bat, a goblin, a horned brute and a crowned skull. */
  ICON ({ "M24 82 C14 58 36 36 54 36 C72 36 92 58 84 82 Z", SHADOW },
        { "M22 76 C14 56 32 30 50 30 C68 30 86 56 78 76 C62 81 38 81 22 76 Z", OWN, INK, 5 },
        EYES (56)),
  ICON ({ "O54 60 24", SHADOW },
        { "M36 42 L20 26 C8 34 4 50 6 66 L17 58 L24 70 L36 62 Z "
          "M64 42 L80 26 C92 34 96 50 94 66 L83 58 L76 70 L64 62 Z", 0xffa8421c, INK, 4 },
        { "M33 22 L44 33 L56 33 L67 22 C80 56 70 77 50 77 C30 77 20 56 33 22 Z", OWN, INK, 5 },
        EYES (51)),
  ICON ({ "O54 59 34", SHADOW },
        { "M4 28 L30 34 C40 20 60 20 70 34 L96 28 L80 58 C76 76 62 86 50 86 C38 86 24 76 20 58 Z",
          OWN, INK, 5 },
        GLARE (WHITE), { "M38 69 L62 69", 0, INK, 5 }),
  ICON ({ "O54 60 37", SHADOW },
        { "M20 44 C4 34 4 16 14 4 C16 18 24 24 38 26 Z M80 44 C96 34 96 16 86 4 C84 18 76 24 62 26 Z",
          WHITE, INK, 4 },
        { HEAD, OWN, INK, 5 }, GLARE (GOLD), { "M33 72 L67 72", 0, INK, 6 },
        { "M33 76 L37 62 L43 76 Z M67 76 L63 62 L57 76 Z", WHITE }),
  ICON ({ "O54 62 34", SHADOW },
        { "M50 94 L24 88 L26 76 L6 68 L16 56 L4 36 L50 36 L96 36 L84 56 L94 68 L74 76 L76 88 Z", OWN, INK, 4 },
        { "M24 50 C24 22 76 22 76 50 C76 62 72 66 65 69 L65 84 L35 84 L35 69 C28 66 24 62 24 50 Z",
          WHITE, INK, 3 },
        { "M25 37 L20 10 L37 22 L50 4 L63 22 L80 10 L75 37 Z", GOLD, INK, 4 },
        { "O38 53 8 O62 53 8 M50 60 L55 69 L45 69 Z", INK }, { "M45 76 L45 84 M55 76 L55 84", 0, INK, 3 }),
};

#define FRAME { "R3 3 94 94", OWN, INK, 5 }

const LwIconShape *const lw_icon_gates[] = {
  ICON (FRAME, { "M19 86 L19 44 C19 4 81 4 81 44 L81 86 Z", WOOD, INK, 4 },
        { "M35 20 L35 84 M65 20 L65 84", 0, 0xff6a3c1a, 3 },
        { "O46 44 10 M42 48 L50 48 L55 71 L37 71 Z", INK }),
  ICON (FRAME, { "R16 16 68 68", 0xff123f78, INK, 4 },
        { "M24 36 C34 24 40 48 50 36 C60 24 66 48 76 36 M24 53 C34 41 40 65 50 53 C60 41 66 65 76 53 "
          "M24 70 C34 58 40 82 50 70", 0, 0xffbfe6ff, 5 }),
  ICON (FRAME, { "R16 16 68 68", 0xffa09da2, INK, 4 },
        { "M18 39 L82 39 M18 62 L82 62 M32 18 L32 39 M70 18 L70 39 M28 62 L28 82", 0, 0xff67646c, 3 },
        { "M54 16 L43 36 L56 50 L42 66 L47 84 M56 50 L72 44 M43 36 L28 48", 0, INK, 6 }),
  ICON (FRAME, { "R16 16 68 68", 0xffcdb994, INK, 4 },
        { "M19 42 L30 34 L33 21 L47 26 L60 19 L67 30 L81 35 L76 50 L81 66 L66 72 L56 81 L43 74 L27 79 "
          "L27 61 Z", 0xff6b5038, INK, 2 },
        { "M28 50 L37 44 L40 35 L50 39 L60 33 L66 42 L77 44 L75 51 L79 65 L65 71 L56 79 L43 73 L29 76 "
          "L30 61 Z", 0xff060508 }),
};

#define TOKEN { "O54 55 46", SHADOW }, { "O50 50 44", OWN, INK, 5 }
#define EMBLEM(path, width) { path, 0, INK, (width) + 7 }, { path, 0, WHITE, width }

const LwIconShape *const lw_icon_keys[] = {
  /* A key, a swimmer, a hammer and a leap. */
  ICON (TOKEN, EMBLEM ("O62 34 12 M53 43 L26 70 M29 67 L38 76 M39 57 L47 65", 8)),
  ICON (TOKEN, EMBLEM ("M20 64 C30 52 38 76 48 64 C58 52 66 76 76 64 M26 34 L42 26 L54 48", 7),
        { "O68 37 10", WHITE, INK, 4 }),
  ICON (TOKEN, EMBLEM ("M54 42 L28 72", 8), { "M47 16 L80 45 L66 60 L33 31 Z", WHITE, INK, 4 }),
  ICON (TOKEN, EMBLEM ("M20 62 C24 20 58 14 68 48 M54 43 L69 51 L77 35", 8),
        { "M22 74 L52 74", 0, INK, 5 }),
};

const LwIconShape *const lw_icon_decors[] = {
  ICON ({ "O50 46 46", 0x22ffc860 }, { "O50 46 32", 0x38ffd070 },
        { "M43 52 L57 52 L53 76 L47 76 Z", 0xff7a5a3a, FAINT, 3 },
        { "M51 22 C54 34 64 38 61 48 C58 57 42 57 39 48 C37 38 47 34 51 22 Z", 0xffe8923a },
        { "M50 37 C60 52 50 53 50 53 C50 53 41 52 50 37 Z", 0xffffe9a8 }),
  ICON ({ "O54 55 27", 0x38201828 }, { "O50 50 26", 0xff8f7556, FAINT, 3 },
        { "O50 50 19", 0xffb3956b, FAINT, 2 }, { "M43 33 L43 67 M57 33 L57 67", 0, 0xff8f7556, 2 }),
  ICON ({ "R29 30 52 52", 0x38201828 }, { "R25 25 50 50", 0xffbb9f72, FAINT, 3 },
        { "R33 33 34 34", 0xffa3865d, 0xff7d6648, 2 }, { "M34 66 L66 34", 0, 0xffbb9f72, 7 }),
  ICON ({ "M30 74 L74 56 M42 54 L68 78", 0, 0xff8c8068, 9 },
        { "M30 74 L74 56 M42 54 L68 78", 0, 0xffeee7d4, 5 },
        { "M26 38 C26 18 56 18 56 38 C56 44 52 46 49 47 L49 54 L33 54 L33 47 C30 46 26 44 26 38 Z",
          0xffeee7d4, 0xff8c8068, 3 },
        { "O35 38 4 O47 38 4", FAINT }),
  ICON ({ "R32 76 48 14", 0x38201828 },
        { "M66 8 L66 72", 0, 0xff6c6a68, 4 },
        { "M36 72 L41 48 L36 46 L38 32 L58 32 L68 40 L65 46 L57 43 L60 72 Z O48 22 8", 0xffc9c8c6, 0xff6c6a68, 3 },
        { "M27 40 L44 40 C44 54 40 58 35 61 C31 58 27 54 27 40 Z R28 72 44 13", 0xffa5a39f, 0xff6c6a68, 3 }),
  ICON ({ "M6 32 L94 32 M6 44 L94 44 M6 56 L94 56 M6 68 L94 68", 0, 0xffe2d2a8, 4 },
        { "R13 24 74 52", 0xffa2716a }, { "R20 31 60 38 M50 39 L66 50 L50 61 L34 50 Z", 0, 0xffd6b98c, 3 }),
  ICON ({ "R35 48 10 22 R62 62 7 14", 0xffe6dcc4, FAINT, 2 },
        { "M20 50 C20 20 60 20 60 50 Z M52 64 C52 44 79 44 79 64 Z", 0xffa9889c, FAINT, 3 },
        { "O33 41 3 O45 36 3 O50 44 2 O66 57 2", 0xffeee7d4 }),
  ICON ({ "O50 54 34", 0x28b8f0f0 },
        { "M44 76 L24 58 L23 43 L37 48 L50 72 Z M56 76 L76 62 L79 48 L65 51 L52 72 Z", 0xff8fb4bd,
          0xff55737e, 3 },
        { "M44 77 L39 36 L51 20 L62 36 L57 77 Z", 0xffb2d6da, 0xff55737e, 3 },
        { "M51 24 L51 74", 0, 0xffe2f4f4, 3 }),
};

const LwIconShape *const lw_icon_marks[] = {
  ICON ({ "O50 50 42", 0xff14a05c, WHITE, 16 }),
  ICON ({ "M50 2 L63 32 L97 36 L72 59 L79 92 L50 75 L21 92 L28 59 L3 36 L37 32 Z", GOLD, INK, 9 }),
  ICON ({ "R14 22 72 58", 0xffe0a020, 0xff4a2c12, 14 }),
  ICON ({ "M50 2 L98 50 L50 98 L2 50 Z", OWN, INK, 10 }),
  ICON ({ "R8 8 84 84", OWN, INK, 14 }),
  ICON ({ "O50 50 42", OWN, INK, 14 }),
  ICON ({ "R30 30 40 40", 0x70625440 }),
};

const char *const lw_icon_digits[] = {
  "M38 32 L53 21 L53 79",
  "M33 34 C36 14 68 16 67 37 C66 52 44 62 32 78 L69 78",
  "M34 28 C48 12 72 24 64 40 C61 46 55 48 47 48 C76 48 74 80 49 80 C42 80 36 77 32 72",
  "M60 79 L60 21 L29 62 L72 62",
  "M66 22 L38 22 L35 48 C76 34 78 80 48 80 C42 80 36 77 33 73",
  "M62 21 C42 22 32 38 32 60 O50 61 18",
  "M31 22 L69 22 L44 79",
  "O50 34 14 O50 64 17",
};
/* clang-format on */
