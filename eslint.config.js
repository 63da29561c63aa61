import js from "@eslint/js";
import globals from "globals";

export default [
    { ignores: ["build*/"] },
    js.configs.recommended,
    {
        rules: {
            "eqeqeq": "error",
            "max-len": ["error", { code: 100 }],
            "no-eval": "error",
            "no-shadow": "error",
            "no-var": "error",
            "prefer-const": "error",
        },
    },
    {
        files: ["assets/**/*.js", "src/**/*.js"],
        languageOptions: { ecmaVersion: 2022 },
        rules: { "max-lines-per-function": ["error", 60] },
    },
    {
        files: ["assets/html/*.js", "src/web/page/*.js", "tests/**/*.js"],
        languageOptions: { globals: globals.browser },
    },
    { files: ["src/web/worker/*.js"], languageOptions: { globals: globals.worker } },
    // A test runs in Node.js, and hands some of its functions to the page.
    { files: ["tests/**/*.js"], languageOptions: { globals: globals.node } },
];
