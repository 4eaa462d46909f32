name: Checkout
description: Leaves what actions/checkout leaves, one commit deep, from the test's bare repository.
inputs:
  ref:
    description: A branch. By default the event's ref.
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
      run: |
        git init -q
        git remote add origin "$TEST_ORIGIN"
        branch=${REF#refs/heads/}
        if [ "$branch" = "$REF" ]; then
          git fetch -q --no-tags --depth=1 origin "$REF"
          git checkout -q --detach FETCH_HEAD
        else
          git fetch -q --no-tags --depth=1 origin "+$REF:refs/remotes/origin/$branch"
          git checkout -q -B "$branch" "refs/remotes/origin/$branch"
        fi
