# The potentials are left over from the case before.
/std::fill(potential/d
