# fish completion for unitcover

# The command is the first word, unless that is an option.
function __unitcover_command_is
    set -l words (commandline -opc)
    set -l command (string match -v -- '-*' "$words[2]")
    test "$command" = "$argv[1]"
end

complete -c unitcover -f
complete -c unitcover -s h -l help -d 'show help'
complete -c unitcover -n '__unitcover_command_is ""' -l version -d 'show the version'
# @TABLES@
