i18n.gettext('landwright', preset: 'glib')
