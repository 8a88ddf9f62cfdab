import { set } from './notation.js';

/** The parameters and members that OAuth 2 and OpenID Connect define. Other APIs use some of them too. */
export const OAUTH_NAMES = set(`
  access_token refresh_token id_token token_type expires_in client_id client_secret grant_type
  response_type response_mode redirect_uri error_description error_uri code_challenge
  code_challenge_method code_verifier id_token_hint login_hint token_type_hint client_assertion
  client_assertion_type device_code user_code verification_uri verification_uri_complete
  subject_token subject_token_type actor_token actor_token_type issued_token_type acr_values
  ui_locales post_logout_redirect_uri request_uri authorization_details at_hash
`);
