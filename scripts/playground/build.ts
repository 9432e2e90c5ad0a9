import { buildSite } from './site';

buildSite();
console.log('The playground is in playground/dist. Any static server can serve it, from any folder.');
