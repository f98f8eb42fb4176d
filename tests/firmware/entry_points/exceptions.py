"""The registers and flags that differ from Applesoft's, by reason. docs/basic.md lists the same."""

EXCEPTIONS = {
    "its own sequence of random numbers": {"A N V C": "RND"},
    "a step of its multiplication": {"V": "MULTWORD"},
    "its table of operators, which is not here": {"X": "PUSHFAC"},
    "the floating bus": {"V": "HGR HGR2 HGR2FULL HSHOW"},
}


def excused(name):
    rows = (row for kind in EXCEPTIONS.values() for row in kind.items())
    return {key for keys, names in rows if name in names.split() for key in keys.split()}
