import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react()],
  server: { proxy: { "/api": process.env.DWIGUNA_URL ?? "http://127.0.0.1:8080" } },
  build: {
    outDir: "../target/ui",
    emptyOutDir: true,
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 800,
    rolldownOptions: {
      output: { codeSplitting: { groups: [{ name: "charts", test: /node_modules.(echarts|zrender)/ }] } },
    },
  },
});
