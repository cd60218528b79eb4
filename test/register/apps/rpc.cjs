const grpc = require('@grpc/grpc-js');

const [encode, decode] = [(text) => Buffer.from(text), String];
exports.service = {
  Echo: {
    path: '/test.Back/Echo',
    requestSerialize: encode,
    requestDeserialize: decode,
    responseSerialize: encode,
    responseDeserialize: decode,
  },
};
exports.Client = grpc.makeGenericClientConstructor(exports.service, 'Back');
