/* A form with a row for each declared parameter. It shows values, and reports edits; what they
 * apply to is its owner's business. */
#pragma once

#include "layers/settings.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwForm, lw_form, LW, FORM, GtkBox)

/* `text` is NULL unless the parameter is text. A number of LW_AUTOMATIC asks for the default. */
typedef void (*LwFormFunc) (const LwParam *param, double number, const char *text, gpointer data);

/* As lw_options_for() gives them, to make a text parameter a drop-down. */
typedef GPtrArray *(*LwFormOptionsFunc) (const LwParam *param, gpointer data);

/* A line to stand under a parameter's row, and that line's tooltip; or NULL. They are only lent. */
typedef const char *const *(*LwFormNoteFunc) (const LwParam *param, gpointer data);

GtkWidget *lw_form_new (LwFormFunc edited, gpointer data);
void lw_form_set_options (LwForm *self, LwFormOptionsFunc options);
/* Rows are made anew only for another list of parameters. `hidden` names those to leave out. */
void lw_form_show (LwForm *self, const LwSettings *settings, const char *const *hidden);
void lw_form_show_notes (LwForm *self, LwFormNoteFunc note, gpointer data);
/* The agents' parameters of rows made from now on are not folded away. */
void lw_form_unfold (LwForm *self);
/* Makes an edit that a form reported. */
void lw_form_apply (LwSettings *settings, const LwParam *param, double number, const char *text);
