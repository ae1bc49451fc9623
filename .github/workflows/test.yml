name: Test
on: [push, pull_request]
permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python -m pip install bardic==0.10.0
      - run: npm ci --ignore-scripts
      - run: npm test
      - run: npm run test:slow
      - run: npm run test:engines
      - name: Test drives, shares and Workbench's stand-ins
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        shell: cmd
        env:
          TEST_DRIVE: 'T:\'
          TEST_SHARE: '\\localhost\stories'
        run: |
          mkdir "%RUNNER_TEMP%\drive" "%RUNNER_TEMP%\share"
          subst T: "%RUNNER_TEMP%\drive"
          net share stories="%RUNNER_TEMP%\share" /grant:Everyone,FULL
          npm run test:windows
