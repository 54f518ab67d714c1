package org.quadrat.refusal;

/** The public asked for something that needs an account. */
public final class SignInRequired extends RuntimeException {
    public SignInRequired() {
        super("Sign in to do this.");
    }
}
