// The `assert` package expects this global of Node's.
export { default as process } from 'process/browser';
