export { type NativeOptions, useNative, whyNotNative } from './use-native';
