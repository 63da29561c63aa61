# shellcheck shell=bash disable=SC2034
# bash completion for unitcover

_unitcover() {
    local current=$2 previous=$3 command='' options='' words='' files=''
    ((COMP_CWORD == 1)) || command=${COMP_WORDS[1]}
    # bash splits --alice=hex into three words.
    if [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi

    # @TABLES@

    if [[ $current == -* ]]; then words=$options files=''; fi
    mapfile -t COMPREPLY < <(
        compgen -W "$words" -- "$current"
        if [[ $files ]]; then compgen -A "$files" -- "$current"; fi
    )
    # compopt works only while the shell itself is completing.
    if [[ $files ]]; then compopt -o filenames 2>/dev/null; fi
    if [[ ${COMPREPLY[*]} == *: ]]; then compopt -o nospace 2>/dev/null; fi
    return 0
}

complete -F _unitcover unitcover
