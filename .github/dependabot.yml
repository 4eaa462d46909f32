version: 2
updates:
  # The packages in dist/ are devDependencies too, so the groups go by name and not by type.
  # An update to a bundled one fails CI until `npm run bundle` is run on its branch.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      tools:
        patterns: ['*eslint*', '*jest*', '@types/*', 'ajv*', fast-check, globals, prettier, sucrase]
    ignore:
      # ncc and typescript-eslint do not work with TypeScript 7.
      - dependency-name: typescript
        update-types: ['version-update:semver-major']
      # This follows the Node that runs the action.
      - dependency-name: '@types/node'
        update-types: ['version-update:semver-major']

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7

  # An update to programs/suite fails CI until src/go/releases.json names the same x/tools.
  - package-ecosystem: gomod
    directories: [/programs/*, /__tests__/workflows/driver]
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
