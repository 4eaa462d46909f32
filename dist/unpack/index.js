import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ // The require scope
/******/ var __nccwpck_require__ = {};
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_namespaceObject);
;// CONCATENATED MODULE: external "node:worker_threads"
const external_node_worker_threads_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
var external_node_zlib_default = /*#__PURE__*/__nccwpck_require__.n(external_node_zlib_namespaceObject);
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./src/install/archive/create.ts


/**
 * Returns a function that creates a file and its directory, and gives a descriptor to write to. It
 * remembers the directories, so that each is made only once.
 */
function fileCreator() {
    const made = new Set();
    return (file, executable) => {
        const dir = external_node_path_default().dirname(file);
        if (!made.has(dir))
            external_node_fs_default().mkdirSync(dir, { recursive: true });
        made.add(dir);
        // "wx" refuses a second entry of the same name, which could replace what was hashed.
        return external_node_fs_default().openSync(file, 'wx', executable ? 0o755 : 0o644);
    };
}

;// CONCATENATED MODULE: ./src/install/archive/worker.ts
// A worker thread that inflates, hashes and writes files. It is bundled on its own, to start fast.





/** Larger files are inflated piecewise, to keep memory flat. */
const WHOLE_BYTES = 1 << 20;
const create = fileCreator();
function inflate({ deflated, size }, data) {
    if (!deflated)
        return [data];
    if (size > WHOLE_BYTES)
        return external_node_zlib_default().createInflateRaw({ chunkSize: 256 << 10 }).end(data);
    return [external_node_zlib_default().inflateRawSync(data, { chunkSize: size + 64, maxOutputLength: size + 1 })];
}
/** Frees a used buffer now, where Node can. This lowers an install's peak memory. */
function freeBuffer({ buffer, byteOffset, length }, isWhole) {
    // Two kinds of buffer must not be freed: a small one, which is a part of Node's shared pool, and
    // one that zlib has not filled to its end, since zlib will write the next chunk there.
    const spent = isWhole || byteOffset + length === buffer.byteLength;
    if (!spent || buffer.byteLength <= Buffer.poolSize + 64)
        return;
    buffer.transfer?.(0);
}
async function write(task, data) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    const fd = create(task.path, task.executable);
    let written = 0;
    try {
        for await (const chunk of inflate(task, data)) {
            if ((written += chunk.length) > task.size)
                break;
            hash.update(chunk);
            external_node_fs_default().writeFileSync(fd, chunk);
            if (task.deflated)
                freeBuffer(chunk, task.size <= WHOLE_BYTES);
        }
    }
    finally {
        external_node_fs_default().closeSync(fd);
    }
    if (written !== task.size)
        throw new Error('its size is not the stated one');
    return hash.digest('hex');
}
async function handle({ tasks, data }) {
    const result = { data, sums: [] };
    for (const task of tasks) {
        try {
            const sum = await write(task, Buffer.from(data, task.offset, task.length));
            result.sums.push([task.name, sum]);
        }
        catch (error) {
            const { code, message } = error;
            result.error = { name: task.name, code, message };
            break;
        }
    }
    external_node_worker_threads_namespaceObject.parentPort?.postMessage(result, [data]);
}
external_node_worker_threads_namespaceObject.parentPort?.on('message', (batch) => void handle(batch));

