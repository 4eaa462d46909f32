name: Checkout
description: Leaves what actions/checkout leaves, from the test's bare repository.
inputs:
  ref:
    description: A branch. By default the event's ref.
  fetch-depth:
    description: How many commits to fetch. 0 means all, with the tags.
    default: '1'
  token:
    description: Not used.
  persist-credentials:
    description: Not used.
runs:
  using: composite
  steps:
    - name: Fetch
      shell: bash
      env:
        REF: ${{ inputs.ref && format('refs/heads/{0}', inputs.ref) || github.ref }}
        LIMIT: ${{ inputs.fetch-depth == '0' && '--tags' || format('--no-tags --depth={0}', inputs.fetch-depth) }}
      run: |
        git init -q
        git remote add origin "$TEST_ORIGIN"
        branch=${REF#refs/heads/}
        if [ "$branch" = "$REF" ]; then
          git fetch -q $LIMIT origin "$REF"
          git checkout -q --detach FETCH_HEAD
        else
          git fetch -q $LIMIT origin "+$REF:refs/remotes/origin/$branch"
          git checkout -q -B "$branch" "refs/remotes/origin/$branch"
        fi
