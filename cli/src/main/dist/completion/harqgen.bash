# Completion for bash and zsh. With harqgen on the PATH, source this file from your shell's start-up file.
eval "$(harqgen generate-completion)"
