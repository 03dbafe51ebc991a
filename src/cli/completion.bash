# Bash completion for terrace.

_terrace() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local words= files=

    case $previous in
    -d | --dim) words='1 2' ;;
    --les) words='inf' ;;
    --mode) words='interacting noninteracting' ;;
    --start) words='stationary uniform' ;;
    --method) words='auto step' ;;
    --format) words='text json csv' ;;
    --slice) words='partner rows separation density' ;;
    --theme) words=$("$1" themes 2>/dev/null | cut -d ' ' -f 1) files=yes ;;
    -o | --output) files=yes ;;
    -L | --size | -t | --time | --cursor | --flux | --diffusion | --barrier | --temperature | \
        --prefactor-ratio | --rate | --fraction | --exposure | --seed | --threads) ;;
    *)
        if [[ $current == -* ]]; then
            words='--dim --size --les --mode --start --time --method --slice --cursor --flux
                --diffusion --barrier --temperature --prefactor-ratio --rate --fraction --exposure
                --format --output --field --no-field --paused --theme --seed --ascii --no-mouse
                --threads --help --version'
        else
            words=$("$1" presets 2>/dev/null | cut -d ' ' -f 1) files=yes
            ((COMP_CWORD > 1)) || words+=' tour run solve sweep infer presets themes'
        fi
        ;;
    esac

    # Names come from users' files, and compgen -W would expand them.
    local word candidates
    read -r -d '' -a candidates <<<"$words"
    COMPREPLY=()
    for word in "${candidates[@]}"; do
        [[ $word == "$current"* ]] && COMPREPLY+=("$word")
    done
    [[ -z $files ]] || mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
    return 0
}

complete -o filenames -F _terrace terrace
