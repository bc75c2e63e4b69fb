import { extend } from '../extend.js';

extend({
  recipes: {
    BarProp: () => menubar,
    FormDataEvent: () => new FormDataEvent('a', { formData: new FormData() }),
    MimeTypeArray: () => navigator.mimeTypes,
    PluginArray: () => navigator.plugins,
    ScreenOrientation: () => screen.orientation,
    UserActivation: () => navigator.userActivation,
  },
  calls: [[/FormDataEvent/, () => ['formdata', { formData: new FormData() }]]],
});
