# Publishes the game as a web page. In a fork, first choose Settings > Pages > Source: GitHub
# Actions, and enable workflows in the Actions tab.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-24.04
    # The system on which the page is tested.
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: mkdir site && scripts/run web -o site/index.html
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  publish:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
