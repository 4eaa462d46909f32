name: Upload SARIF
description: Prints the log that github/codeql-action/upload-sarif would send.
inputs:
  sarif_file:
    description: The log.
  category:
    description: Not used.
runs:
  using: composite
  steps:
    - shell: bash
      env:
        FILE: ${{ inputs.sarif_file }}
      run: node -p '"Uploaded " + JSON.stringify(JSON.parse(fs.readFileSync(process.env.FILE)))'
