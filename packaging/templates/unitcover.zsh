#compdef unitcover

# A word that ends in a colon, as exec: does, is only the start of a value.
_unitcover_words() {
    local -a suffix=(-S '') offered=(${(M)@:#[a-z]*})
    compadd -- ${offered:#*:}
    compadd $suffix -- ${(M)offered:#*:}
    ((compstate[nmatches]))
}

_unitcover() {
    local command
    local -a subcommands specs=('(- *)'{-h,--help}'[show help]')
    local -a bare_specs=('(- *)--version[show the version]' '1:command:{_describe command subcommands}')
    if ((CURRENT > 2)) && [[ $words[2] != -* ]]; then
        command=$words[2]
        shift words
        ((CURRENT--))
    fi

    # @TABLES@

    _arguments -S $specs
}

_unitcover "$@"
