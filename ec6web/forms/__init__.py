"""Forms made from the input models. They only carry text to and from the engine, which does all the judging."""
